package org.masthead.platform.http;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * The replicas of one role. Each call picks one afresh, so kept-alive connections tie no caller to a replica, and a new
 * one gets its share as soon as it is ready.
 */
final class Replicas {
    private final String role;
    private final List<URI> names;
    private final Map<URI, List<Replica.Address>> resolved = new HashMap<>();
    private final AtomicInteger turn = new AtomicInteger();
    private volatile List<Replica> members = List.of();

    /** Gives every address of a host name. May block. */
    @FunctionalInterface
    interface Resolver {
        List<String> addresses(String host) throws UnknownHostException;

        static List<String> system(String host) throws UnknownHostException {
            return Stream.of(InetAddress.getAllByName(host))
                    .map(InetAddress::getHostAddress)
                    .toList();
        }
    }

    Replicas(String role, List<URI> names) {
        this.role = role;
        this.names = names;
    }

    List<Replica> members() {
        return members;
    }

    long count(Replica.State state) {
        return members.stream().filter(member -> member.state() == state).count();
    }

    /** The least busy of those in the best state; equals take turns. Those already tried come last. */
    Optional<Replica> choose(Collection<Replica> tried) {
        List<Replica> all = members;
        int first = turn.getAndIncrement() & (Integer.MAX_VALUE >> 1);
        Replica best = null;
        long bestRank = Long.MAX_VALUE;
        for (int i = 0; i < all.size(); i++) {
            Replica replica = all.get((first + i) % all.size());
            Replica.State state = replica.state();
            long rank = (tried.contains(replica) ? 1L << 40 : 0)
                    + (state == Replica.State.CLOSED ? 0 : 1L << 32)
                    + replica.load();
            if (state != Replica.State.OPEN && rank < bestRank) {
                best = replica;
                bestRank = rank;
            }
        }
        return Optional.ofNullable(best);
    }

    boolean hasReadyBesides(Collection<Replica> these) {
        return members.stream().anyMatch(other -> other.state() == Replica.State.CLOSED && !these.contains(other));
    }

    /** A name that does not resolve keeps its last addresses: the name server may be all that is down. */
    synchronized void lookUp(Resolver resolver) {
        var known = new HashMap<Replica.Address, Replica>();
        members.forEach(member -> known.put(member.address(), member));
        var addresses = new ArrayList<Replica.Address>();
        for (URI name : names) {
            int port = name.getPort() < 0 ? 80 : name.getPort();
            try {
                resolved.put(
                        name,
                        resolver.addresses(name.getHost()).stream()
                                .map(host -> new Replica.Address(host, port))
                                .toList());
            } catch (UnknownHostException e) {
                resolved.putIfAbsent(name, List.of());
            }
            addresses.addAll(resolved.getOrDefault(name, List.of()));
        }
        members = addresses.stream()
                .distinct()
                .map(address -> known.computeIfAbsent(address, _ -> new Replica(role, address)))
                .toList();
    }
}
