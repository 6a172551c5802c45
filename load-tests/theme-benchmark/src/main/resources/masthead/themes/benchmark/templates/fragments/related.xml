<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <notes>
        <note><div class="note"><note-content/></div></note>
    </notes>
    <if-related>
        <aside>
            <h3><show-text>related</show-text></h3>
            <ul>
                <file-attachments>
                    <file-attachment>
                        <file-layout>
                            <li>
                                <a><file-name/></a>
                                <span><file-size unit="kB"/></span>
                            </li>
                        </file-layout>
                    </file-attachment>
                </file-attachments>
                <related-links>
                    <related-link>
                        <internal>
                            <li><a><related-link-title/></a></li>
                        </internal>
                        <external>
                            <li class="external"><a><related-link-title/></a></li>
                        </external>
                    </related-link>
                </related-links>
            </ul>
        </aside>
    </if-related>
</fragment-layout>
