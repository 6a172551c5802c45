import { neighbour, on } from "../page";

/** Shows one step at a time. The step stays the same across saves, unless another has an error. */
export function enhanceSteps(form: HTMLFormElement): void {
    const tabs = [...form.querySelectorAll<HTMLElement>("[role=tab]")];
    const stepOf = (tab: HTMLElement) => document.getElementById(tab.getAttribute("aria-controls") ?? "");
    const memory = `step ${location.pathname}`;

    function show(chosen: HTMLElement | undefined): void {
        if (!chosen) {
            return;
        }
        for (const tab of tabs) {
            tab.setAttribute("aria-selected", String(tab === chosen));
            tab.tabIndex = tab === chosen ? 0 : -1;
            stepOf(tab)?.classList.toggle("away", tab !== chosen);
        }
        sessionStorage.setItem(memory, chosen.id);
    }

    function count(): void {
        for (const tab of tabs) {
            const entries = stepOf(tab)?.querySelectorAll(".entry").length;
            if (entries) {
                tab.dataset.count = String(entries);
            } else {
                delete tab.dataset.count;
            }
        }
    }

    on(form, "click", "[role=tab]", show);
    on(form, "keydown", "[role=tab]", (tab, event) => {
        const next = neighbour(tabs, tab, event.key);
        if (next) {
            event.preventDefault();
            show(next);
            next.focus();
        }
    });
    on(form, "click", ".errors a", (link, event) => {
        event.preventDefault();
        const control = document.getElementById(link.getAttribute("href")?.slice(1) ?? "");
        show(tabs.find((tab) => stepOf(tab)?.contains(control)));
        (control?.hidden ? control.parentElement?.querySelector<HTMLElement>("[role=textbox]") : control)?.focus();
    });
    form.addEventListener("input", count);
    count();
    if (!form.querySelector(".errors")) {
        show(tabs.find((tab) => tab.id === sessionStorage.getItem(memory)));
    }
}
