<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="frame.xml">
    <block name="content">
        <if-not-application name="forum" class="threads"><p class="note"><show-forum-name/></p></if-not-application>
        <h1><show-document-title/></h1>
        <if-application name="forum" class="threads"><pIfNotEmpty><show-forum-introduction/></pIfNotEmpty></if-application>
        <forum-tabs>
            <nav with-label="forum/views" with-label-module="foundry">
                <ul class="tabs">
                    <forum-tab>
                        <li><a with-current="true"><tab-label/></a></li>
                    </forum-tab>
                </ul>
            </nav>
        </forum-tabs>
        <pIfNotEmpty class="notice"><forum-notice/></pIfNotEmpty>
        <include file="parts/forum-options.xml"/>
        <include file="parts/thread.xml"/>
        <include file="parts/forum-lists.xml"/>
        <forum-pages>
            <paginator>
                <nav with-label="pages" with-label-module="foundry">
                    <ul class="tabs">
                        <prev-page-link>
                            <li><a rel="prev"><show-text module="foundry">previous</show-text></a></li>
                        </prev-page-link>
                        <page-link>
                            <page-gap><li>…</li></page-gap>
                            <li><a with-current="true"><page-number/></a></li>
                        </page-link>
                        <next-page-link>
                            <li><a rel="next"><show-text module="foundry">next</show-text></a></li>
                        </next-page-link>
                    </ul>
                </nav>
            </paginator>
        </forum-pages>
        <show-form/>
    </block>
</page-layout>
