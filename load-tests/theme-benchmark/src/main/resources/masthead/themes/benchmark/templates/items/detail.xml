<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <h2><content-item-title/></h2>
        <p class="lead"><lead-text/></p>
        <include file="fragments/images.xml"/>
        <div class="text"><main-text/></div>
        <include file="fragments/related.xml"/>
    </article>
</content-item-layout>
