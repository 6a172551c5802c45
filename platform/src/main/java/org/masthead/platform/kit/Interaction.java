package org.masthead.platform.kit;

import static java.util.Objects.requireNonNull;

import io.vertx.core.http.HttpMethod;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.url.Url;

/** One request to a page. Make it before opening a transaction, since it waits for the body; close it after. */
public final class Interaction implements AutoCloseable {
    private final PageRequest request;
    private final Phrasebook phrasebook;
    private final String language;
    private final Submission submission;
    private final Map<String, FormData> forms = new HashMap<>();
    private final Set<String> stateParameters = new LinkedHashSet<>();
    private @Nullable OpenForm openForm;
    private Function<Supplier<Outcome>, Outcome> attempt = Supplier::get;

    /** @param uploadLimit the most bytes of files that a form may bring; 0 if none */
    public Interaction(PageRequest request, Phrasebook phrasebook, String language, long uploadLimit) {
        this.request = request;
        this.phrasebook = phrasebook;
        this.language = language;
        this.submission = request.call().method().equals(HttpMethod.POST)
                ? Submission.read(request.call(), uploadLimit)
                : Submission.NONE;
    }

    /** In the language that the browser asks for, and without uploads. */
    public static Interaction of(PageRequest request, Phrasebook phrasebook) {
        return new Interaction(request, phrasebook, request.language(Words.LANGUAGES), 0);
    }

    /** For a page served inside one transaction: how to undo an action that was refused halfway, as by a savepoint. */
    public Interaction undoingWith(Function<Supplier<Outcome>, Outcome> savepoint) {
        attempt = savepoint;
        return this;
    }

    public PageRequest request() {
        return request;
    }

    public String language() {
        return language;
    }

    public Phrasebook phrasebook() {
        return phrasebook;
    }

    public boolean isPost() {
        return request.call().method().equals(HttpMethod.POST);
    }

    /** The values of a parameter that holds some component's state. From then on, links to this page keep it. */
    public List<String> state(String parameter) {
        stateParameters.add(parameter);
        return request.parameters(parameter);
    }

    /** This page with the state of all its components. */
    public Url here() {
        Url url = request.url();
        for (String parameter : stateParameters) {
            url = url.with(parameter, request.parameters(parameter).toArray(String[]::new));
        }
        return url;
    }

    /** Writes a form's body, and gives what its fields and buttons declared. */
    OpenForm inForm(FormData data, Runnable body) {
        if (openForm != null) {
            throw new IllegalStateException("A form cannot stand inside another.");
        }
        var form = new OpenForm(data, phrasebook);
        openForm = form;
        try {
            body.run();
            return form;
        } finally {
            openForm = null;
        }
    }

    OpenForm openForm() {
        return requireNonNull(openForm, "A field or button must stand inside a form.");
    }

    Submission submission() {
        return submission;
    }

    Map<String, FormData> forms() {
        return forms;
    }

    Outcome attempt(Supplier<Outcome> action) {
        return attempt.apply(action);
    }

    @Override
    public void close() {
        submission.discard();
    }
}
