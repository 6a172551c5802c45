import { changed, make, on, say } from "../page";
import { choose } from "./pickers";

/**
 * Adds, removes and sorts the entries of lists. Each entry sends its own key, so their order in the page is their order.
 *
 * @param enhance brings a new entry's controls to life
 */
export function enhanceLists(form: HTMLFormElement, enhance: (entry: HTMLElement) => void): void {
    const announcer = form.appendChild(make("p", { class: "unseen", "aria-live": "polite" }));
    let added = 0;
    let dragged: HTMLElement | null = null;

    function settle(list: HTMLElement): void {
        number(list);
        changed(list);
    }

    function move(button: HTMLElement, up: boolean): void {
        const entry = button.closest(".entry");
        const other = up ? entry?.previousElementSibling : entry?.nextElementSibling;
        if (entry && other) {
            // The neighbour moves instead, so that the button keeps the focus.
            entry.insertAdjacentElement(up ? "afterend" : "beforebegin", other);
            const list = listOf(entry);
            settle(list);
            announcer.textContent = say("Now in place ", "Jetzt an Stelle ") + (entriesOf(list).indexOf(entry) + 1);
            button.scrollIntoView({ block: "nearest" });
        }
    }

    function remove(entry: Element): void {
        const list = listOf(entry);
        entry.remove();
        settle(list);
        list.querySelector<HTMLElement>(":scope > [data-do=add]")?.focus();
    }

    async function add(list: HTMLElement): Promise<void> {
        const template = list.querySelector<HTMLTemplateElement>(":scope > template");
        const html = template?.innerHTML.replaceAll(template.dataset.key ?? "", `new${++added}`) ?? "";
        list.querySelector("ol")?.insertAdjacentHTML("beforeend", html);
        const entry = entriesOf(list).at(-1) as HTMLElement;
        enhance(entry);
        settle(list);
        const first = entry.querySelector<HTMLElement>(".field");
        if (first?.matches(".picker") && !(await choose(first))) {
            remove(entry);
        } else {
            const controls = entry.querySelectorAll<HTMLElement>(".field :is(input, select, textarea, [role=textbox])");
            ([...controls].find((control) => control.offsetParent) ?? first)?.focus();
        }
    }

    on(form, "click", "[data-do=add]", (button) => add(listOf(button)));
    on(form, "click", "[data-do=up]", (button) => move(button, true));
    on(form, "click", "[data-do=down]", (button) => move(button, false));
    on(form, "click", "[data-do=remove]", (button) => remove(button.closest(".entry") as Element));

    on(form, "dragstart", ".grip", (grip, event) => {
        dragged = grip.closest(".entry");
        dragged?.classList.add("dragged");
        event.dataTransfer?.setData("application/x-masthead-entry", "");
    });
    form.addEventListener("dragover", (event) => {
        if (!dragged) {
            return;
        }
        event.preventDefault();
        const entries = entriesOf(listOf(dragged));
        const over = entries.find((entry) => entry !== dragged && entry.contains(event.target as Node));
        if (over) {
            const box = over.getBoundingClientRect();
            const downwards = entries.indexOf(dragged) < entries.indexOf(over);
            // Only once the pointer would still be on the dragged entry afterwards, or the two would swap for ever.
            if (
                downwards
                    ? event.clientY > box.bottom - dragged.offsetHeight
                    : event.clientY < box.top + dragged.offsetHeight
            ) {
                over.insertAdjacentElement(downwards ? "afterend" : "beforebegin", dragged);
            }
        }
    });
    form.addEventListener("dragend", () => {
        if (dragged) {
            dragged.classList.remove("dragged");
            settle(listOf(dragged));
            dragged = null;
        }
    });
    form.querySelectorAll<HTMLElement>(".entries").forEach(number);
}

function listOf(element: Element): HTMLElement {
    return element.closest(".entries") as HTMLElement;
}

function entriesOf(list: HTMLElement): Element[] {
    return [...list.querySelectorAll(":scope > ol > .entry")];
}

/** Names each entry and its buttons by its place. */
function number(list: HTMLElement): void {
    const entries = entriesOf(list);
    entries.forEach((entry, index) => {
        const name = `${list.dataset.label} ${index + 1}`;
        entry.querySelector(".place")?.replaceChildren(name);
        for (const button of entry.querySelectorAll<HTMLElement>(":scope > .handles > button")) {
            const stuck =
                (button.dataset.do === "up" && index === 0) ||
                (button.dataset.do === "down" && index === entries.length - 1);
            button.setAttribute("aria-label", `${button.title}: ${name}`);
            button.setAttribute("aria-disabled", String(stuck));
        }
    });
    const add = list.querySelector<HTMLButtonElement>(":scope > [data-do=add]");
    add?.toggleAttribute("disabled", entries.length >= Number(list.dataset.most || Number.POSITIVE_INFINITY));
}
