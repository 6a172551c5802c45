<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="page.xml">
    <block name="main">
        <div class="wrap error">
            <p class="status"><error-page><error-status/></error-page></p>
            <h1><show-text>failure/title</show-text></h1>
            <p class="lead"><show-text>failure/text</show-text></p>
            <site-home-link>
                <p><a class="button"><show-text>error/home</show-text></a></p>
            </site-home-link>
            <p class="reference">
                <show-text>error/reference</show-text>
                <space/>
                <code><error-page><error-request-id/></error-page></code>
            </p>
        </div>
    </block>
</page-layout>
