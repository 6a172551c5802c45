package org.masthead.content.publishing;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Ids;
import org.masthead.platform.ids.ObjectId;

/** A publication as the API shows it. Its {@code until} is when it ends, by expiring or by being replaced. */
public record PublicationView(
        ObjectId id,
        String language,
        @Nullable ObjectId revision,
        Status status,
        Instant from,
        @Nullable Instant until) {
    public static PublicationView of(Publication entry, Instant now) {
        return new PublicationView(
                Ids.PUBLICATION.id(entry.id()),
                entry.language(),
                entry.revisionId() == null ? null : Ids.REVISION.id(entry.revisionId()),
                Status.of(List.of(entry), now),
                entry.starts(),
                entry.ends());
    }
}
