<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <if-extlink-description><div><show-extlink-description/></div></if-extlink-description>
        <if-extlink-comment><div><show-extlink-comment/></div></if-extlink-comment>
        <p>
            <extlink-target-url><a><show-property name="url"/></a></extlink-target-url>
        </p>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
