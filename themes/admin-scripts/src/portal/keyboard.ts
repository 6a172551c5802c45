/** Moves a portlet with the keys: Space picks it up and puts it down, the arrows move it, Escape takes it back. */

import { say } from "../page";
import { announce, cells, drop, others, put, type Spot, spotOf, whereIs } from "./board";

function step(portlet: HTMLElement, key: string): Spot | undefined {
    const { cell, index } = spotOf(portlet);
    const all = cells();
    const beside = (by: number, at: number): Spot | undefined => {
        const other = all[all.indexOf(cell) + by];
        return other && { cell: other, index: Math.min(at, others(other, portlet).length) };
    };
    switch (key) {
        case "ArrowUp":
            return index > 0 ? { cell, index: index - 1 } : beside(-1, Number.POSITIVE_INFINITY);
        case "ArrowDown":
            return index < others(cell, portlet).length ? { cell, index: index + 1 } : beside(1, 0);
        case "ArrowLeft":
            return beside(-1, index);
        case "ArrowRight":
            return beside(1, index);
        default:
            return undefined;
    }
}

export function moveByKeys(grip: HTMLElement, portlet: HTMLElement): void {
    let from: Spot | undefined;

    function hold(origin: Spot | undefined): void {
        from = origin;
        portlet.classList.toggle("lifted", origin !== undefined);
        grip.ariaPressed = String(origin !== undefined);
    }

    // Moving an element takes the focus from it, which must not count as leaving.
    function go(spot: Spot): void {
        const origin = from;
        from = undefined;
        put(portlet, spot);
        grip.focus();
        from = origin;
    }

    function cancel(origin: Spot): void {
        hold(undefined);
        put(portlet, origin);
        announce(`${say("Cancelled.", "Abgebrochen.")} ${whereIs(portlet)}`);
    }

    grip.addEventListener("click", (event) => {
        const origin = from;
        if (origin) {
            hold(undefined);
            drop(portlet, origin);
        } else if (event.detail === 0) {
            hold(spotOf(portlet));
            announce(
                `${whereIs(portlet)} ${say("Move it with the arrow keys.", "Mit den Pfeiltasten verschieben.")}`,
                true,
            );
        }
    });
    grip.addEventListener("keydown", (event) => {
        if (from && event.key === "Escape") {
            cancel(from);
            grip.focus();
        } else if (from && event.key.startsWith("Arrow")) {
            event.preventDefault();
            go(step(portlet, event.key) ?? spotOf(portlet));
            announce(whereIs(portlet), true);
        }
    });
    grip.addEventListener("blur", () => from && cancel(from));
}
