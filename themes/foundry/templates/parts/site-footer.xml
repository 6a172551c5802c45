<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <footer>
        <language-selector hide-single="true">
            <nav with-label="languages" with-label-module="foundry">
                <ul class="tabs">
                    <language>
                        <li><a with-current="true"><language-name or-code="true"/></a></li>
                    </language>
                </ul>
            </nav>
        </language-selector>
        <p><show-site-name/></p>
    </footer>
</fragment-layout>
