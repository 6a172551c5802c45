<?xml version="1.0" encoding="UTF-8"?>
<portlet-layout>
    <section class="portlet">
        <include file="portlets/heading.xml"/>
        <portlet-item-list>
            <ul class="entries">
                <object-list-item><li><content-item mode="list"/></li></object-list-item>
            </ul>
        </portlet-item-list>
    </section>
</portlet-layout>
