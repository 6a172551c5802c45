<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <if-content-item>
        <article>
            <header class="page-header">
                <h1><content-item-title/></h1>
                <pIfNotEmpty class="lead"><fsi-description/></pIfNotEmpty>
            </header>
            <include file="fragments/images.xml"/>
            <fsi-link use-filename="true">
                <p><a class="button"><show-text>file/download</show-text></a></p>
            </fsi-link>
            <include file="fragments/attachments.xml"/>
        </article>
    </if-content-item>
</content-item-layout>
