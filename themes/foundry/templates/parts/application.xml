<?xml version="1.0" encoding="UTF-8"?>
<!-- Whatever a page has to show apart from an item. Each part is empty on other pages. -->
<fragment-layout>
    <include file="parts/error.xml"/>
    <include file="parts/search.xml"/>
    <include file="parts/portal.xml"/>
    <include file="parts/atoz.xml"/>
    <include file="parts/directory.xml"/>
    <include file="parts/comments.xml"/>
</fragment-layout>
