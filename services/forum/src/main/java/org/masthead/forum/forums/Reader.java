package org.masthead.forum.forums;

import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Ids;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.ids.ObjectId;

/** Somebody in a forum, and what they may do there. */
public record Reader(Forum forum, Identity identity) {

    /** Their id as it is stored; null for a guest. */
    public @Nullable String user() {
        return Ids.text(identity.id());
    }

    public boolean is(@Nullable ObjectId user) {
        return user != null && user.equals(identity.id());
    }

    public boolean mayRead() {
        return forum.rights().mayRead(identity);
    }

    public boolean mayPost() {
        return forum.rights().mayPost(identity);
    }

    public boolean moderates() {
        return forum.rights().mayModerate(identity);
    }

    public boolean mayAttach() {
        return forum.attachments() && identity.signedIn() && mayPost();
    }

    /** Whether what they write waits for a moderator. A guest's always does. */
    public boolean isHeld() {
        return !moderates() && (forum.premoderated() || !identity.signedIn());
    }

    public void requireModerator() {
        require(moderates(), "Only a moderator of this forum may do this.");
    }

    public void requirePoster() {
        require(mayPost(), "You may not post in this forum.");
    }

    /** @throws Problem 401 for a guest, whom signing in may help, and 403 for a user */
    public void require(boolean allowed, String otherwise) {
        if (!allowed) {
            identity.requireSignedIn();
            throw Problem.forbidden(otherwise);
        }
    }
}
