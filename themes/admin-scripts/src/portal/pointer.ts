/** Moves a portlet by dragging its grip with a mouse, a pen or a finger. A line shows where it would land. */

import { make } from "../page";
import { drop, follower, nameOf, others, put, type Spot, spotOf } from "./board";

/** Within so many pixels of the window's top or bottom, the page scrolls. */
const EDGE = 48;

function spotAt(x: number, y: number, portlet: HTMLElement): Spot | undefined {
    const cell = document.elementFromPoint(x, y)?.closest<HTMLElement>(".portal-cell[data-cell]");
    if (!cell) {
        return undefined;
    }
    const above = others(cell, portlet).filter((other) => {
        const box = other.getBoundingClientRect();
        return box.top + box.height / 2 < y;
    });
    return { cell, index: above.length };
}

function drag(grip: HTMLElement, portlet: HTMLElement, start: PointerEvent): void {
    const ghost = make("p", { class: "portal-ghost", "aria-hidden": "true" }, nameOf(portlet));
    const dragging = new AbortController();
    const until = { signal: dragging.signal };
    let { clientX: x, clientY: y } = start;
    let moved = false;

    function unmark(): void {
        document.querySelector(".drop-before")?.classList.remove("drop-before");
    }

    function frame(): void {
        if (dragging.signal.aborted) {
            return;
        }
        if (moved) {
            scrollBy(0, y < EDGE ? -12 : y > innerHeight - EDGE ? 12 : 0);
            ghost.style.left = `${x + 12}px`;
            ghost.style.top = `${y + 12}px`;
            const spot = spotAt(x, y, portlet);
            unmark();
            spot && follower(spot, portlet)?.classList.add("drop-before");
        }
        requestAnimationFrame(frame);
    }

    function end(spot?: Spot): void {
        dragging.abort();
        ghost.remove();
        unmark();
        portlet.classList.remove("lifted");
        if (spot) {
            const from = spotOf(portlet);
            put(portlet, spot);
            grip.focus({ preventScroll: true });
            drop(portlet, from);
        }
    }

    function follow(event: PointerEvent): void {
        x = event.clientX;
        y = event.clientY;
        if (!moved && Math.hypot(x - start.clientX, y - start.clientY) > 4) {
            moved = true;
            portlet.classList.add("lifted");
            document.body.append(ghost);
        }
    }

    grip.setPointerCapture(start.pointerId);
    addEventListener("pointermove", follow, until);
    addEventListener("pointerup", () => end(moved ? spotAt(x, y, portlet) : undefined), until);
    addEventListener("pointercancel", () => end(), until);
    addEventListener("keydown", (event) => event.key === "Escape" && end(), until);
    frame();
}

export function moveByDragging(grip: HTMLElement, portlet: HTMLElement): void {
    grip.addEventListener("pointerdown", (event) => {
        if (event.button === 0 && grip.ariaPressed !== "true") {
            drag(grip, portlet, event);
        }
    });
}
