import { enhanceRichText } from "../rich-text/field";
import { Autosave } from "./autosave";
import { enhanceLists } from "./lists";
import { enhancePickers } from "./pickers";
import { enhanceSteps } from "./steps";

/** Brings the form of the editor, or of a new item, to life. */
export function enhance(form: HTMLFormElement): void {
    enhanceSteps(form);
    enhancePickers(form);
    enhanceLists(form, enhanceRichText);
    enhanceRichText(form);
    const bar = form.querySelector<HTMLElement>("[data-autosave]");
    if (bar) {
        new Autosave(form, bar).start();
    }
    form.dataset.ready = "true";
}
