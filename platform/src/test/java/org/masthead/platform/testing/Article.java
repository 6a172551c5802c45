package org.masthead.platform.testing;

import java.util.List;
import java.util.Map;

/** An English article, as the API takes it. */
public record Article(
        String type,
        String language,
        String folder,
        String name,
        String title,
        Map<String, Object> fields,
        List<String> categories) {

    public Article(String folder, String name, String title, Map<String, Object> fields, String... categories) {
        this("article", "en", folder, name, title, fields, List.of(categories));
    }

    /** At the top of its section. */
    public Article(String name, String title, String body) {
        this("", name, title, Map.of("body", body));
    }

    /** Gives the id of the new draft. */
    public String create(TestVisitor editor, String section) {
        return editor.post("/api/v1/sections/" + section + "/items", this)
                .expect(201)
                .json()
                .get("id")
                .asText();
    }
}
