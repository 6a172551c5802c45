package org.masthead.content.centre;

import java.util.function.Function;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.platform.http.Caller;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.pages.PageReply;

/** The screens below {@code /admin/} that this service has. */
public final class Centre {
    public static final String APPLICATION = "admin";
    public static final Phrasebook PHRASES = Phrasebook.of("content");

    private final ScreenMap screens = new ScreenMap();
    private final Desk desk;

    public Centre(Desk desk) {
        this.desk = desk;
    }

    /** A screen whose forms work in {@link Desk#edit}. */
    public Centre add(String pattern, Function<Visitor, PageReply> screen) {
        return add(pattern, false, screen);
    }

    /** A screen whose forms need {@link Desk#restructure}. */
    public Centre addRestructuring(String pattern, Function<Visitor, PageReply> screen) {
        return add(pattern, true, screen);
    }

    /** For screens that open no transaction of their own, or more than one. */
    public ScreenMap screens() {
        return screens;
    }

    private Centre add(String pattern, boolean restructuring, Function<Visitor, PageReply> screen) {
        screens.add(pattern, (request, arguments) -> {
            try (Interaction interaction = Interaction.of(request, PHRASES)) {
                Function<Editing, PageReply> serve = editing -> {
                    editing.rights().requireAnywhere(Role.PREVIEW);
                    return screen.apply(new Visitor(editing, interaction.undoingWith(editing::attempt), arguments));
                };
                Caller caller = request.call().caller();
                return restructuring && interaction.isPost()
                        ? desk.restructure(caller, serve)
                        : desk.edit(caller, serve);
            }
        });
        return this;
    }
}
