<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <pIfNotEmpty><bookmark-description/></pIfNotEmpty>
        <p>
            <bookmark-link><a><bookmark-url/></a></bookmark-link>
        </p>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
