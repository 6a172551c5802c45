<?xml version="1.0" encoding="UTF-8"?>
<portlet-layout>
    <div class="portlet">
        <include file="portlets/heading.xml"/>
        <portlet-simple-content/>
    </div>
</portlet-layout>
