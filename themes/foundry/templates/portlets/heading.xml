<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <if-not-portlet-value name="titleHidden">
        <if-portlet-value name="title"><h2 class="portlet-title"><portlet-title/></h2></if-portlet-value>
    </if-not-portlet-value>
    <pIfNotEmpty><portlet-value name="note"/></pIfNotEmpty>
</fragment-layout>
