<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <if-content-item>
        <article>
            <header class="page-header">
                <h1><content-item-title/></h1>
                <pIfNotEmpty class="lead"><bookmark-description/></pIfNotEmpty>
            </header>
            <include file="fragments/images.xml"/>
            <bookmark-link>
                <p><a class="button"><show-text>bookmark/follow</show-text></a></p>
            </bookmark-link>
            <p class="aside"><bookmark-url/></p>
            <include file="fragments/attachments.xml"/>
        </article>
    </if-content-item>
</content-item-layout>
