<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <decisiontree-current-section>
            <h2><section-title/></h2>
            <section-instructions/>
            <options/>
        </decisiontree-current-section>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
