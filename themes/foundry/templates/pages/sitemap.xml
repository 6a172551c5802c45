<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="frame.xml">
    <block name="content">
        <h1><show-page-title useRootCategoryIndexItemTitle="true" or-document-title="true"/></h1>
        <nav-sitemap/>
    </block>
</page-layout>
