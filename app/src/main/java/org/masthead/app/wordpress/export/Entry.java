package org.masthead.app.wordpress.export;

import java.util.Locale;

/** One thing that an export holds. Text is as WordPress stored it, and empty where the file has none. */
public sealed interface Entry permits Entry.Blog, Entry.Author, Term, Post {
    /** The exported site as a whole. */
    record Blog(String title, String tagline, String address, String language) implements Entry {
        /** The language without its region; English if the export names none. */
        public String languageCode() {
            String code = language.split("[-_]", 2)[0].toLowerCase(Locale.ROOT);
            return code.matches("[a-z]{2,3}") ? code : "en";
        }
    }

    record Author(String login, String displayName) implements Entry {}
}
