package org.masthead.platform.identity;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;

/**
 * Who is asking. The gateway establishes it, and each service decides what it permits.
 *
 * @param id the user or the service; null for a visitor who has not signed in
 * @param groups the keys of the user's groups
 * @param administrator may do everything; services calling for themselves are administrators
 * @param address the network address that the request came from, for the audit trail
 */
public record Identity(@Nullable ObjectId id, String name, Set<String> groups, boolean administrator, String address) {
    private static final ObjectType SERVICE = new ObjectType("platform.service");

    public Identity {
        groups = Set.copyOf(groups);
    }

    public static Identity anonymous(String address) {
        return new Identity(null, "anonymous", Set.of(), false, address);
    }

    public static Identity service(String role) {
        return new Identity(SERVICE.id(role), role, Set.of(), true, "");
    }

    /** The same user, asking from that network address. */
    public Identity from(String otherAddress) {
        return new Identity(id, name, groups, administrator, otherAddress);
    }

    /** What a limit counts the address as: whoever has one IPv6 address has its whole /64. */
    public String network() {
        if (!address.contains(":")) {
            return address;
        }
        InetAddress parsed = InetAddress.ofLiteral(address.replaceFirst("%[^\\]]*", ""));
        return parsed instanceof Inet6Address
                ? HexFormat.of().formatHex(parsed.getAddress(), 0, 8)
                : parsed.getHostAddress();
    }

    public boolean signedIn() {
        return id != null;
    }

    /** @throws Problem 401 for an anonymous visitor */
    public void requireSignedIn() {
        if (!signedIn()) {
            throw new Problem(401, "This needs an API token, sent as \"Authorization: Bearer TOKEN\".");
        }
    }

    /** @throws Problem 401 for an anonymous visitor, 403 for any other user who is no administrator */
    public void requireAdministrator() {
        requireSignedIn();
        if (!administrator) {
            throw Problem.forbidden("Only an administrator may do this.");
        }
    }
}
