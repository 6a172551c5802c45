<?xml version="1.0" encoding="UTF-8"?>
<portlet-layout>
    <section class="portlet">
        <include file="portlets/heading.xml"/>
        <portlet-simple-content/>
    </section>
</portlet-layout>
