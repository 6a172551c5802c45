<?xml version="1.0" encoding="UTF-8"?>
<portlet-layout>
    <div class="portlet">
        <include file="portlets/heading.xml"/>
        <div class="prose"><portlet-freeform-html-content/></div>
    </div>
</portlet-layout>
