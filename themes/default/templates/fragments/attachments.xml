<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <notes>
        <note><div class="prose attached"><div class="callout"><note-content/></div></div></note>
    </notes>
    <file-attachments>
        <section class="attached">
            <h2><show-text>item/files</show-text></h2>
            <ul class="rows">
                <file-attachment>
                    <file-layout>
                        <li>
                            <a><file-name/></a>
                            <space/>(<file-size unit="kB" format="0.#"/>)
                            <pIfNotEmpty><file-description/></pIfNotEmpty>
                        </li>
                    </file-layout>
                </file-attachment>
            </ul>
        </section>
    </file-attachments>
    <related-links>
        <section class="attached">
            <h2><show-text>item/links</show-text></h2>
            <ul class="rows">
                <related-link>
                    <internal><li><a><related-link-title/></a><pIfNotEmpty><related-link-desc/></pIfNotEmpty></li></internal>
                    <external><li><a><related-link-title/></a><pIfNotEmpty><related-link-desc/></pIfNotEmpty></li></external>
                </related-link>
            </ul>
        </section>
    </related-links>
</fragment-layout>
