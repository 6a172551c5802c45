<?xml version="1.0" encoding="UTF-8"?>
<portlet-layout>
    <if-portlet-value name="style" is="banner">
        <div class="portal-banner"><portlet-contentitem style="hero"/></div>
    </if-portlet-value>
    <if-portlet-value name="style" is="summary whole">
        <div class="portlet">
            <include file="portlets/heading.xml"/>
            <portlet-contentitem/>
        </div>
    </if-portlet-value>
</portlet-layout>
