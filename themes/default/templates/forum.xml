<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="page.xml">
    <block name="main">
        <div class="forum-head">
            <div class="wrap">
                <if-not-application name="forum" class="threads"><p class="forum-name"><show-forum-name/></p></if-not-application>
                <h1><show-document-title/></h1>
                <if-application name="forum" class="threads">
                    <pIfNotEmpty class="lead"><show-forum-introduction/></pIfNotEmpty>
                </if-application>
                <div class="forum-bar">
                    <forum-tabs>
                        <nav with-label="forum/views" with-label-module="foundry">
                            <ul>
                                <forum-tab>
                                    <li><a with-current="true"><tab-label/></a></li>
                                </forum-tab>
                            </ul>
                        </nav>
                    </forum-tabs>
                    <if-loggedin>
                        <p><show-text module="foundry">forum/user</show-text><space/><strong><show-screenname/></strong>.<space/><user-banner-show-logout-link/></p>
                    </if-loggedin>
                </div>
            </div>
        </div>
        <div class="wrap">
            <div class="forum">
                <pIfNotEmpty class="forum-notice"><forum-notice/></pIfNotEmpty>
                <include file="parts/forum-options.xml"/>
                <include file="parts/thread.xml"/>
                <if-application name="forum" class="alerts"><show-form/></if-application>
                <include file="parts/forum-lists.xml"/>
                <forum-pages>
                    <paginator>
                        <nav class="pager" with-label="pager">
                            <prev-page-link><a rel="prev"><show-text>pager/previous</show-text></a></prev-page-link>
                            <ul>
                                <page-link around="1">
                                    <li>
                                        <a with-current="true">
                                            <span class="unseen"><show-text>pager/page</show-text><space/></span>
                                            <page-number/>
                                        </a>
                                    </li>
                                    <page-gap><li class="gap" aria-hidden="true">…</li></page-gap>
                                </page-link>
                            </ul>
                            <next-page-link><a rel="next"><show-text>pager/next</show-text></a></next-page-link>
                        </nav>
                    </paginator>
                </forum-pages>
                <if-not-application name="forum" class="alerts"><show-form/></if-not-application>
            </div>
        </div>
    </block>
</page-layout>
