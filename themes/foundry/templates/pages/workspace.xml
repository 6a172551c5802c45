<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="frame.xml">
    <block name="content">
        <h1><portal-title/></h1>
        <pIfNotEmpty><portal-description/></pIfNotEmpty>
        <include file="parts/portal.xml"/>
    </block>
</page-layout>
