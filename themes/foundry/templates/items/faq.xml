<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <if-not-empty property="question"><h2><show-property name="question"/></h2></if-not-empty>
        <if-not-empty property="answer">
            <div><show-property name="answer" disable-output-escaping="true"/></div>
        </if-not-empty>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
