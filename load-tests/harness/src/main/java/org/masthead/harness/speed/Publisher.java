package org.masthead.harness.speed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.atomic.AtomicLong;
import org.masthead.harness.Door;
import org.masthead.harness.Editor;

/** Gives items titles that none has had before. */
final class Publisher {
    private final Editor editor;
    private final AtomicLong edition = new AtomicLong(System.currentTimeMillis());

    Publisher(Editor editor) {
        this.editor = editor;
    }

    /** Saves a draft, and gives its title. */
    String draft(String id) {
        String title = "Edition" + edition.incrementAndGet() + "x";
        Door.Reply draft = editor.get("/items/" + id);
        editor.put("/items/" + id, draft.header("ETag"), ((ObjectNode) draft.json()).put("title", title))
                .ok();
        return title;
    }
}
