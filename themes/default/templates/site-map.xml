<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="page.xml">
    <block name="main">
        <div class="wrap overview">
            <h1><show-document-title/></h1>
            <nav-sitemap/>
        </div>
    </block>
</page-layout>
