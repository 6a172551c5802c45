/** The page that is being edited: where its portlets are, and telling the server and the user when one moves. */

import { inert, make, say } from "../page";

export interface Spot {
    cell: HTMLElement;
    /** From 0, among the cell's other portlets. */
    index: number;
}

const status = make("p", { class: "portal-status", role: "status" });
let fading = 0;
let saving = Promise.resolve();
let unsaved = 0;

export function announce(text: string, lasting = false): void {
    status.textContent = text;
    clearTimeout(fading);
    if (!lasting) {
        fading = setTimeout(() => status.replaceChildren(), 4000);
    }
}

export function cells(): HTMLElement[] {
    return [...document.querySelectorAll<HTMLElement>(".portal-cell[data-cell]")];
}

export function others(cell: HTMLElement, portlet: HTMLElement): HTMLElement[] {
    return [...cell.querySelectorAll<HTMLElement>(":scope > .portlet-place")].filter((other) => other !== portlet);
}

export function spotOf(portlet: HTMLElement): Spot {
    const cell = portlet.parentElement as HTMLElement;
    return { cell, index: [...cell.querySelectorAll(":scope > .portlet-place")].indexOf(portlet) };
}

/** What a portlet at that spot would stand in front of. */
export function follower({ cell, index }: Spot, portlet: HTMLElement): Element | null {
    return others(cell, portlet)[index] ?? cell.querySelector(":scope > .tool-add");
}

export function put(portlet: HTMLElement, spot: Spot): void {
    spot.cell.insertBefore(portlet, follower(spot, portlet));
}

export function nameOf(portlet: HTMLElement): string {
    return portlet.querySelector(".portlet-name")?.textContent ?? "";
}

export function whereIs(portlet: HTMLElement): string {
    const { cell, index } = spotOf(portlet);
    const area = cell.querySelector(".portal-cell-name")?.textContent;
    const count = others(cell, portlet).length + 1;
    return `${nameOf(portlet)}: ${area}, ${index + 1} ${say("of", "von")} ${count}.`;
}

/** Saves the portlet's place, unless that is where it came from. Moves are sent one after another. */
export function drop(portlet: HTMLElement, from: Spot): void {
    const { cell, index } = spotOf(portlet);
    if (cell === from.cell && index === from.index) {
        announce(whereIs(portlet));
        return;
    }
    const address = `${portlet.dataset.move}&cell=${cell.dataset.cell}&position=${index + 1}`;
    unsaved++;
    saving = saving.then(async () => {
        const page = await post(address);
        unsaved--;
        if (page) {
            announce(`${say("Saved.", "Gespeichert.")} ${whereIs(portlet)}`);
            refreshTools(page);
        } else {
            put(portlet, from);
            announce(
                say(
                    "The move could not be saved. Reload the page and try again.",
                    "Die Verschiebung wurde nicht gespeichert. Laden Sie die Seite neu und versuchen Sie es erneut.",
                ),
                true,
            );
        }
    });
}

/** The editor as the server has it afterwards. Anything else, such as the page for signing in, is a failure. */
async function post(address: string): Promise<HTMLElement | null> {
    try {
        const response = await fetch(address, { method: "POST" });
        return response.ok ? inert(await response.text()).querySelector<HTMLElement>(".portal.editing") : null;
    } catch {
        return null;
    }
}

/** Which buttons a portlet has, and where they lead, depends on its place. */
function refreshTools(fresh: HTMLElement): void {
    for (const portlet of unsaved === 0 ? document.querySelectorAll(".portlet-place[data-move]") : []) {
        for (const old of portlet.querySelectorAll(".portlet-tools [formaction]")) {
            old.remove();
        }
        const buttons = fresh.querySelectorAll(`[id="${portlet.id}"] > .portlet-tools [formaction]`);
        portlet.querySelector(".portlet-name")?.after(...buttons);
    }
}

export function prepare(editor: Element): void {
    const help = say(
        "Drag it, or press Space, then the arrow keys, then Space again. Escape cancels.",
        "Ziehen, oder Leertaste, dann Pfeiltasten, dann wieder Leertaste drücken. Escape bricht ab.",
    );
    editor.append(status, make("p", { id: "portal-help", hidden: "" }, help));
    for (const portlet of document.querySelectorAll<HTMLElement>(".portlet-place[data-move]")) {
        const attributes = {
            type: "button",
            class: "portal-tool tool-grip",
            title: help,
            "aria-label": `${say("Move", "Verschieben")}: ${nameOf(portlet)}`,
            "aria-describedby": "portal-help",
            "aria-pressed": "false",
        };
        portlet.querySelector(".portlet-tools")?.prepend(make("button", attributes, "⠿"));
    }
    addEventListener("beforeunload", (event) => {
        if (unsaved > 0) {
            event.preventDefault();
        }
    });
}
