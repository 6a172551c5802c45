<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <h3><a><content-item-title/></a></h3>
    <if-property name="lead"><p class="lead"><lead-text/></p></if-property>
    <include file="fragments/more.xml"/>
</content-item-layout>
