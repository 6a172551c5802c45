<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <pIfNotEmpty class="note forum-note"><forum-note/></pIfNotEmpty>
    <forum-options>
        <ul class="tabs forum-options">
            <forum-option>
                <li><option-control/></li>
            </forum-option>
        </ul>
    </forum-options>
</fragment-layout>
