import htmx from "htmx.org";
import { on, say, warn } from "./page";

interface Swap {
    xhr: XMLHttpRequest;
    target: Element;
    shouldSwap: boolean;
    ignoreTitle: boolean;
}

function complain(): void {
    warn(
        say(
            "That could not be loaded. Try again in a moment.",
            "Das ließ sich nicht laden. Versuchen Sie es gleich noch einmal.",
        ),
    );
}

htmx.on("htmx:sendError", complain);
htmx.on("htmx:responseError", complain);

htmx.on("htmx:beforeSwap", (event) => {
    const swap = (event as CustomEvent<Swap>).detail;
    swap.ignoreTitle = swap.target.closest("dialog") !== null;
    if (new URL(swap.xhr.responseURL).pathname.endsWith("/login/")) {
        swap.shouldSwap = false;
        warn(
            say(
                "You are signed out. Sign in again in another tab.",
                "Sie sind abgemeldet. Melden Sie sich in einem anderen Tab wieder an.",
            ),
        );
    }
});

function showTickAll(): void {
    for (const box of document.querySelectorAll<HTMLElement>("[data-tick-all]")) {
        box.hidden = false;
    }
}

showTickAll();
htmx.on("htmx:afterSettle", showTickAll);

on(document.body, "change", "[data-tick-all]", (all) => {
    for (const box of all.closest("table")?.querySelectorAll<HTMLInputElement>("td.tick input") ?? []) {
        box.checked = (all as HTMLInputElement).checked;
    }
});

// Tiptap is most of the weight, so only the editor loads it.
const form = document.querySelector<HTMLFormElement>("form[data-form=editor]");
if (form) {
    import("./editor/editor").then(({ enhance }) => enhance(form), complain);
}
