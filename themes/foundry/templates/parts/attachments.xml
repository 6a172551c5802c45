<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <notes>
        <note><div class="notice"><note-content/></div></note>
    </notes>
    <file-attachments>
        <h2><show-text module="foundry">files</show-text></h2>
        <ul>
            <file-attachment>
                <caption-layout>
                    <li><strong><file-label/></strong></li>
                </caption-layout>
                <file-layout>
                    <li>
                        <a><file-name/></a>
                        <span> (<file-size unit="auto" format="0.#"/>)</span>
                        <divIfNotEmpty class="note"><file-description/></divIfNotEmpty>
                    </li>
                </file-layout>
            </file-attachment>
        </ul>
    </file-attachments>
    <related-links>
        <h2><show-text module="foundry">links</show-text></h2>
        <ul>
            <related-link>
                <caption>
                    <li><strong><related-link-title/></strong></li>
                </caption>
                <internal>
                    <li>
                        <a><related-link-title/></a>
                        <divIfNotEmpty class="note"><related-link-desc/></divIfNotEmpty>
                    </li>
                </internal>
                <external>
                    <li>
                        <a><related-link-title/></a>
                        <divIfNotEmpty class="note"><related-link-desc/></divIfNotEmpty>
                    </li>
                </external>
            </related-link>
        </ul>
    </related-links>
</fragment-layout>
