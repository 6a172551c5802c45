<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <siteproxy-content/>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
