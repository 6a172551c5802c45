// Lets the portlets of a page that is being edited be dragged, or moved with the keys. Its buttons work without this.

import { prepare } from "./board";
import { moveByKeys } from "./keyboard";
import { moveByDragging } from "./pointer";

const editor = document.querySelector(".portal-editor");
if (editor) {
    prepare(editor);
    for (const grip of document.querySelectorAll<HTMLElement>(".tool-grip")) {
        const portlet = grip.closest(".portlet-place") as HTMLElement;
        moveByKeys(grip, portlet);
        moveByDragging(grip, portlet);
    }
}
