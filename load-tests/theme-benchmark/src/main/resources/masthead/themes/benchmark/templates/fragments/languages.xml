<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <language-selector>
        <ul class="languages">
            <language>
                <li><a><language-name/></a></li>
            </language>
        </ul>
    </language-selector>
</fragment-layout>
