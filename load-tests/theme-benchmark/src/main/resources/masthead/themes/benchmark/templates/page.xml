<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="frame.xml">
    <block name="main">
        <content-item/>
        <include file="fragments/list.xml"/>
    </block>
</page-layout>
