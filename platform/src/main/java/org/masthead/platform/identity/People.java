package org.masthead.platform.identity;

import java.util.List;
import java.util.Optional;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.url.Percent;

/**
 * The users who are not disabled, and every group, for the pickers of other roles. Both lists are in the order of their
 * labels, and neither holds an address.
 */
public record People(List<Person> users, List<Group> groups) {
    /** For services alone. With the parameter {@code q}, only what has that text in a name. */
    public static final String ROUTE = "/people";

    /** The most users in one answer. */
    public static final int LIMIT = 2000;

    /** @param groups their keys */
    public record Person(ObjectId id, String name, String displayName, List<String> groups, boolean administrator) {}

    public record Group(String key, String title) {}

    /**
     * Waits for the accounts role.
     *
     * @param service the asking role, as from {@link Caller#asService}
     * @param search empty for everybody
     */
    public static People fetch(ServiceClient client, Caller service, String search) {
        return client.get(service, "accounts", ROUTE + "?q=" + Percent.encode(search))
                .await()
                .json(People.class);
    }

    /** Waits for the accounts role. Empty if there is no such user, or they are disabled. */
    public static Optional<Person> one(ServiceClient client, Caller service, ObjectId user) {
        ServiceClient.Answer answer =
                client.get(service, "accounts", ROUTE + "/" + user).await();
        return answer.status() == 404 ? Optional.empty() : Optional.of(answer.json(Person.class));
    }
}
