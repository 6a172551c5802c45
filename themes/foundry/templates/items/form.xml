<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <pIfNotEmpty><form-description/></pIfNotEmpty>
        <form-components class="stacked"/>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
