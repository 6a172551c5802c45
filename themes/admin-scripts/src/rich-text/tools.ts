/** What the toolbar offers. */
import type { ChainedCommands, Editor } from "@tiptap/core";
import { ask, type Choice, pick, store } from "../dialogs";
import { home, make, say, warn } from "../page";
import { captionText } from "./schema";

export interface Tool {
    label: string;
    /** An SVG path, or a few letters; the label itself if there is neither. */
    icon?: string;
    letters?: string;
    run: (editor: Editor, section: string) => unknown;
    pressed?: (editor: Editor) => boolean;
    /** When it is offered, if not always. */
    when?: (editor: Editor) => boolean;
}

type Command = (chain: ChainedCommands) => ChainedCommands;

function running(command: Command): Tool["run"] {
    return (editor) => command(editor.chain().focus()).run();
}

function toggle(label: string, icon: string, name: string, command: Command): Tool {
    return { label, icon, run: running(command), pressed: (editor) => editor.isActive(name) };
}

function heading(level: 2 | 3 | 4): Tool {
    return {
        label: `H${level}, ${say("heading", "Überschrift")}`,
        letters: `H${level}`,
        run: running((chain) => chain.toggleHeading({ level })),
        pressed: (editor) => editor.isActive("heading", { level }),
    };
}

function inTable(label: string, run: Tool["run"]): Tool {
    return { label, run, when: (editor) => editor.isActive("table") };
}

export async function link(editor: Editor, section: string): Promise<void> {
    const choice = await pick(`${home}pick/links/?section=${section}`);
    const chain = editor.chain().focus().extendMarkRange("link");
    if (choice && editor.state.selection.empty && !editor.isActive("link")) {
        chain.insertContent({
            type: "text",
            text: choice.title,
            marks: [{ type: "link", attrs: { href: choice.value } }],
        });
    } else if (choice) {
        chain.setMark("link", { href: choice.value });
    }
    chain.run();
}

const DESCRIBE = say("Describe the image", "Bild beschreiben");
const ALTERNATIVE = {
    label: say("Alternative text", "Alternativtext"),
    hint: say("What it shows, for those who cannot see it.", "Was es zeigt, für alle, die es nicht sehen können."),
};

/** Describes the image that is selected, or adds one. */
async function image(editor: Editor, section: string): Promise<void> {
    if (editor.isActive("image")) {
        const answers = await ask(DESCRIBE, [{ ...ALTERNATIVE, value: editor.getAttributes("image").alt ?? "" }]);
        editor
            .chain()
            .focus()
            .updateAttributes("image", answers ? { alt: answers[0] } : {})
            .run();
        return;
    }
    const choice = await pick(`${home}pick/images/?section=${section}`);
    if (choice) {
        await insertImage(editor, choice);
    }
}

/** Uploads the pictures that were pasted or dropped as files, one after another. */
export async function insertFiles(editor: Editor, section: string, files: File[]): Promise<void> {
    for (const file of files) {
        const stored = await store(file, section, true);
        if (typeof stored === "string") {
            warn(stored);
        } else {
            await insertImage(editor, stored);
        }
    }
}

async function insertImage(editor: Editor, choice: Choice): Promise<void> {
    const answers = await ask(DESCRIBE, [ALTERNATIVE, { label: say("Caption", "Bildunterschrift") }]);
    if (answers) {
        const [alt, caption] = answers;
        const picture = { type: "paragraph", content: [{ type: "image", attrs: { src: choice.value, alt } }] };
        const content = caption
            ? [picture, { type: "figcaption", content: [{ type: "text", text: caption }] }]
            : [picture];
        editor
            .chain()
            .focus()
            .insertContent([{ type: "figure", content }, { type: "paragraph" }])
            .run();
    }
}

async function tableCaption(editor: Editor): Promise<void> {
    const label = say("Caption", "Beschriftung");
    const before = captionText(editor.getAttributes("table")["data-caption"]);
    const text = (await ask(label, [{ label, value: before }]))?.[0] ?? before;
    const caption = text ? make("caption", {}, text).outerHTML : null;
    editor
        .chain()
        .focus()
        .updateAttributes("table", text === before ? {} : { "data-caption": caption })
        .run();
}

export const tools: Tool[] = [
    heading(2),
    heading(3),
    heading(4),
    toggle(say("Bold", "Fett"), "M7 5h6a3.500 3.500 0 0 1 0 7H7zM7 12h7a3.500 3.500 0 0 1 0 7H7z", "bold", (chain) =>
        chain.toggleBold(),
    ),
    toggle(say("Italic", "Kursiv"), "M10 5h8M6 19h8M14 5l-4 14", "italic", (chain) => chain.toggleItalic()),
    toggle(say("Bulleted list", "Aufzählung"), "M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1", "bulletList", (chain) =>
        chain.toggleBulletList(),
    ),
    toggle(
        say("Numbered list", "Nummerierte Liste"),
        "M11 6h9M11 12h9M11 18h9M4 5l2-1v6M4 15c3-3 4 1 0 5h3",
        "orderedList",
        (chain) => chain.toggleOrderedList(),
    ),
    toggle(say("Quotation", "Zitat"), "M10 12H5V6h5v7q0 4-4 5M19 12h-5V6h5v7q0 4-4 5", "blockquote", (chain) =>
        chain.toggleBlockquote(),
    ),
    { label: "Link", icon: "M9 15l6-6M11 6l1-1a5 5 0 0 1 7 7l-1 1M13 18l-1 1a5 5 0 0 1-7-7l1-1", run: link },
    { label: say("Image", "Bild"), icon: "M3 5h18v14H3zM3 16l5-5 5 5 3-3 5 4M16 9h.01", run: image },
    {
        label: say("Table", "Tabelle"),
        icon: "M4 5h16v14H4zM4 10h16M4 14.500h16M10 5v14",
        run: running((chain) => chain.insertTable()),
    },
    {
        label: say("Undo", "Rückgängig"),
        icon: "M9 5L4 10l5 5M4 10h11a4 4 0 0 1 0 9h-3",
        run: running((chain) => chain.undo()),
    },
    {
        label: say("Redo", "Wiederholen"),
        icon: "M15 5l5 5-5 5M20 10H9a4 4 0 0 0 0 9h3",
        run: running((chain) => chain.redo()),
    },
    {
        label: say("Remove the link", "Link entfernen"),
        run: running((chain) => chain.unsetMark("link", { extendEmptyMarkRange: true })),
        when: (editor) => editor.isActive("link"),
    },
    inTable(
        say("Add row", "Zeile hinzufügen"),
        running((chain) => chain.addRowAfter()),
    ),
    inTable(
        say("Add column", "Spalte hinzufügen"),
        running((chain) => chain.addColumnAfter()),
    ),
    inTable(
        say("Delete row", "Zeile löschen"),
        running((chain) => chain.deleteRow()),
    ),
    inTable(
        say("Delete column", "Spalte löschen"),
        running((chain) => chain.deleteColumn()),
    ),
    inTable(
        say("Header row", "Kopfzeile"),
        running((chain) => chain.toggleHeaderRow()),
    ),
    inTable(
        say("Merge or split", "Verbinden oder teilen"),
        running((chain) => chain.mergeOrSplit()),
    ),
    inTable(say("Caption", "Beschriftung"), tableCaption),
    inTable(
        say("Delete table", "Tabelle löschen"),
        running((chain) => chain.deleteTable()),
    ),
];
