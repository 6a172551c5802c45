import { Editor } from "@tiptap/core";
import { changed, icon, make, neighbour, on, say } from "../page";
import { losses, toHtml } from "./html";
import { cleanPasted } from "./paste";
import { extensions } from "./schema";
import { insertFiles, link, type Tool, tools } from "./tools";

export function enhanceRichText(root: HTMLElement): void {
    for (const source of root.querySelectorAll<HTMLTextAreaElement>("textarea[data-widget=rich-text]")) {
        new RichField(source).showVisuallyIfWhole();
    }
}

/**
 * A visual editor in front of a text area, which is what the form sends. The text area keeps its HTML to the letter
 * until something is edited, and HTML that the visual editor would not keep whole is edited as HTML.
 */
class RichField {
    private readonly editor: Editor;
    private readonly box = make("div", { class: "rich" });
    private readonly canvas = make("div");
    private readonly notice = make("div", { class: "notice warning", role: "status", hidden: "" });
    private readonly sourceButton = make("button", { type: "button", class: "tool" }, "HTML");
    private readonly buttons = new Map<Tool, HTMLButtonElement>();

    constructor(private readonly source: HTMLTextAreaElement) {
        const section = source.dataset.section ?? "";
        source.before(this.box);
        this.box.append(this.toolbar(section), this.notice, this.canvas, source);
        this.editor = new Editor({
            element: this.canvas,
            extensions,
            injectCSS: false,
            editorProps: {
                attributes: {
                    role: "textbox",
                    "aria-multiline": "true",
                    "aria-labelledby": `${source.id}-label`,
                    "aria-describedby": source.getAttribute("aria-describedby") ?? "",
                    lang: source.lang,
                    dir: "auto",
                },
                transformPastedHTML: cleanPasted,
                handlePaste: (_, event) => this.takeFiles(event.clipboardData, section),
                handleDrop: (_, event, __, moved) => !moved && this.takeFiles(event.dataTransfer, section),
                handleKeyDown: (_, event) => {
                    const wanted = event.key === "k" && (event.ctrlKey || event.metaKey);
                    if (wanted) {
                        link(this.editor, section);
                    }
                    return wanted;
                },
            },
        });
        this.editor.on("transaction", () => this.refresh());
        this.editor.on("update", () => {
            source.value = toHtml(this.editor);
            changed(source);
        });
        document.getElementById(`${source.id}-label`)?.addEventListener("click", () => this.editor.commands.focus());
    }

    showVisuallyIfWhole(): void {
        this.editor
            .chain()
            .setMeta("addToHistory", false)
            .setContent(this.source.value, { emitUpdate: false })
            .setTextSelection(0)
            .run();
        const lost = losses(this.source.value, toHtml(this.editor));
        this.show(lost.length === 0);
        if (lost.length > 0) {
            const anyway = make(
                "button",
                { type: "button", class: "button" },
                say("Edit visually anyway", "Trotzdem visuell bearbeiten"),
            );
            anyway.addEventListener("click", () => {
                this.show(true);
                this.editor.commands.focus();
            });
            const names = lost.slice(0, 6).join(", ");
            const why = say(
                `This is shown as HTML, because the visual editor would drop or change: ${names}`,
                `Dies wird als HTML gezeigt, weil der visuelle Editor Folgendes verwerfen oder ändern würde: ${names}`,
            );
            this.notice.replaceChildren(make("div", { class: "group" }, why, make("p", {}, anyway)));
            this.notice.hidden = false;
        }
    }

    /** Word adds a picture of whatever was copied, so files count only where there is no text. */
    private takeFiles(data: DataTransfer | null, section: string): boolean {
        const files = data?.types.includes("text/plain") ? [] : [...(data?.files ?? [])];
        insertFiles(this.editor, section, files);
        return files.length > 0;
    }

    private show(visually: boolean): void {
        this.canvas.hidden = !visually;
        this.source.hidden = visually;
        this.notice.hidden = true;
        this.sourceButton.setAttribute("aria-pressed", String(!visually));
        this.refresh();
    }

    /** One stop for the Tab key; the arrow keys move within it. */
    private toolbar(section: string): HTMLElement {
        for (const tool of tools) {
            const face = tool.icon ? icon(tool.icon) : (tool.letters ?? tool.label);
            const attributes = {
                type: "button",
                class: tool.when ? "tool occasional" : "tool",
                "aria-label": tool.label,
                title: tool.label,
                tabindex: "-1",
            };
            const button = make("button", attributes, face);
            button.addEventListener("click", () => tool.run(this.editor, section));
            this.buttons.set(tool, button);
        }
        this.sourceButton.addEventListener("click", () =>
            this.source.hidden ? this.show(false) : this.showVisuallyIfWhole(),
        );
        const label = say("Formatting", "Formatierung");
        const toolbar = make(
            "div",
            { class: "toolbar", role: "toolbar", "aria-label": label },
            ...this.buttons.values(),
            this.sourceButton,
        );
        on(toolbar, "keydown", "button", (button, event) => {
            const next = neighbour(
                [...toolbar.querySelectorAll<HTMLElement>("button:not([hidden])")],
                button,
                event.key,
            );
            if (next) {
                event.preventDefault();
                next.focus();
            }
        });
        // The text keeps the focus and its selection when a tool is clicked.
        on(toolbar, "mousedown", "button", (_, event) => event.preventDefault());
        return toolbar;
    }

    private refresh(): void {
        for (const [tool, button] of this.buttons) {
            button.hidden = !this.source.hidden || tool.when?.(this.editor) === false;
            if (tool.pressed) {
                button.setAttribute("aria-pressed", String(tool.pressed(this.editor)));
            }
        }
    }
}
