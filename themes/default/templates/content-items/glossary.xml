<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <if-content-item>
        <article>
            <header class="page-header">
                <h1><content-item-title/></h1>
            </header>
            <include file="fragments/images.xml"/>
            <div class="prose"><show-property name="definition" disable-output-escaping="yes"/></div>
            <include file="fragments/attachments.xml"/>
        </article>
    </if-content-item>
</content-item-layout>
