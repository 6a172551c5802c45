<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <h2><content-item-title/></h2>
        <if-not-empty property="definition">
            <div><show-property name="definition" disable-output-escaping="true"/></div>
        </if-not-empty>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
