package org.masthead.platform.kit;

import java.util.HashSet;
import java.util.Set;

/** The form that is being written. Its fields declare themselves to it, and each is read once. */
final class OpenForm {
    private final FormData data;
    private final Phrasebook phrasebook;
    private final Set<String> buttons = new HashSet<>();
    private boolean takesFiles;

    OpenForm(FormData data, Phrasebook phrasebook) {
        this.data = data;
        this.phrasebook = phrasebook;
    }

    FormData declare(Parameter<?> parameter) {
        takesFiles |= parameter.widget().is("file");
        data.read(parameter, phrasebook);
        return data;
    }

    void offer(String button) {
        buttons.add(button);
    }

    FormData data() {
        return data;
    }

    boolean offers(String button) {
        return buttons.contains(button);
    }

    boolean takesFiles() {
        return takesFiles;
    }
}
