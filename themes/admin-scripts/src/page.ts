/** What every script needs of the page: its language, its address, and ways to build on it and speak to the user. */

export const home = document.querySelector<HTMLMetaElement>("meta[name=admin-home]")?.content ?? "/admin/";

export function say(english: string, german: string): string {
    return document.documentElement.lang.startsWith("de") ? german : english;
}

export function make<K extends keyof HTMLElementTagNameMap>(
    tag: K,
    attributes: Record<string, string> = {},
    ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
        element.setAttribute(name, value);
    }
    element.append(...children);
    return element;
}

export function icon(path: string): SVGElement {
    const namespace = "http://www.w3.org/2000/svg";
    const svg = document.createElementNS(namespace, "svg");
    svg.setAttribute("class", "icon");
    svg.setAttribute("viewBox", "0 0 24 24");
    svg.setAttribute("aria-hidden", "true");
    svg.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", path);
    return svg;
}

/** Parses into a document in which nothing loads or runs. */
export function inert(html: string): HTMLElement {
    return new DOMParser().parseFromString(html, "text/html").body;
}

/** Handles an event on anything that matches, now or later. */
export function on<K extends keyof HTMLElementEventMap>(
    root: HTMLElement,
    type: K,
    selector: string,
    handle: (element: HTMLElement, event: HTMLElementEventMap[K]) => void,
): void {
    root.addEventListener(type, (event) => {
        const element = event.target instanceof Element ? event.target.closest<HTMLElement>(selector) : null;
        if (element) {
            handle(element, event);
        }
    });
}

/** Tells the form that a script has changed one of its values. */
export function changed(element: Element): void {
    element.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Moves along a row of tabs or tools as the arrow keys, Home and End ask. */
export function neighbour<T>(all: T[], current: T, key: string): T | undefined {
    const at = all.indexOf(current);
    const next = { ArrowRight: (at + 1) % all.length, ArrowLeft: at - 1, Home: 0, End: -1 }[key];
    return next === undefined ? undefined : all.at(next);
}

/** Shows a warning until it is dismissed or another takes its place. */
export function warn(message: string): void {
    document.querySelector(".toast")?.remove();
    const close = closeButton();
    const toast = make("div", { class: "toast notice warning", role: "alert" }, make("div", {}, message), close);
    close.addEventListener("click", () => toast.remove());
    (document.querySelector("dialog[open]") ?? document.querySelector("main"))?.append(toast);
}

export function closeButton(): HTMLButtonElement {
    const label = say("Close", "Schließen");
    return make("button", { type: "button", class: "tool", "aria-label": label }, icon("M6 6l12 12M18 6L6 18"));
}
